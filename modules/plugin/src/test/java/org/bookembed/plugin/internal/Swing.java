package org.bookembed.plugin.internal;

import java.awt.Component;
import java.awt.Container;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JLabel;

/** Finds and works Swing's controls without a screen. */
public final class Swing {
  private Swing() {}

  /** Returns all components of a kind, at any depth. */
  public static <T> Stream<T> all(Component root, Class<T> type) {
    return Stream.concat(
        Stream.of(root).filter(type::isInstance).map(type::cast),
        root instanceof Container
            ? Arrays.stream(((Container) root).getComponents()).flatMap(child -> all(child, type))
            : Stream.empty());
  }

  /** Returns the control that a label names. */
  public static <T> T labelled(Component root, String text, Class<T> type) {
    return type.cast(
        all(root, JLabel.class)
            .filter(label -> text.equals(label.getText()) && label.getLabelFor() != null)
            .findFirst()
            .orElseThrow()
            .getLabelFor());
  }

  /** Returns the button with this text. */
  public static AbstractButton button(Component root, String text) {
    return all(root, AbstractButton.class)
        .filter(button -> text.equals(button.getText()))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no button " + text));
  }
}
