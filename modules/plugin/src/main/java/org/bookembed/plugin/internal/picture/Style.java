package org.bookembed.plugin.internal.picture;

import java.awt.Color;
import java.awt.Font;
import java.util.function.Function;
import org.bookembed.plugin.internal.graph.Snapshot;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Node;

/** The choices that shape a picture. The initial values are those of the command line. */
public final class Style {
  /** The height of an arc over half its width; 1 gives half-circles. */
  public double arcHeight = 0.6;

  /** The page to show alone, or 0 for all. */
  public int onlyPage;

  public boolean panels;
  public boolean showEdges = true;
  public boolean showDeleted = true;
  public boolean pageColors = true;
  public boolean legend = true;

  /** Labels every node even where the labels then become tiny. */
  public boolean everyLabel;

  /** Whether the scene draws the nodes itself; Preview draws them with its own renderer. */
  public boolean drawNodes = true;

  public double thickness = 1;
  public double opacity = 1;
  public double arrowSize = 1;

  /** Its size is relative: 12 is as large as the spacing of the nodes allows. */
  public Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  public Color textColor = new Color(0x222222);
  public Function<Node, String> nodeLabel = Snapshot::name;
  public Function<Edge, String> edgeLabel = edge -> "";

  /** The colour of an edge when {@link #pageColors} is off. */
  public Function<Edge, Color> edgeColor = edge -> edge.alpha() == 0 ? Color.GRAY : edge.getColor();
}
