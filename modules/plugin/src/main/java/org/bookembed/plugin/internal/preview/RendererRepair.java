package org.bookembed.plugin.internal.preview;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.preview.api.ManagedRenderer;
import org.gephi.preview.api.PreviewController;
import org.gephi.preview.api.PreviewModel;
import org.gephi.preview.plugin.renderers.EdgeRenderer;
import org.gephi.preview.plugin.renderers.NodeLabelRenderer;
import org.gephi.preview.spi.Renderer;
import org.gephi.project.api.Workspace;
import org.gephi.project.api.WorkspaceListener;
import org.openide.util.Lookup;
import org.openide.util.lookup.ServiceProvider;

/**
 * Puts a project's list of renderers right when it opens. Gephi appends a renderer that the list
 * lacks, switched off. That happens to ours in a project saved without the plugin, and to Gephi's
 * own edge renderer in one saved by release 1.0.0, where ours stood in for it.
 */
@ServiceProvider(service = WorkspaceListener.class)
public final class RendererRepair implements WorkspaceListener {
  @Override
  public void initialize(Workspace workspace) {
    PreviewModel preview = Lookup.getDefault().lookup(PreviewController.class).getModel(workspace);
    if (preview == null) {
      return;
    }
    List<ManagedRenderer> list = new ArrayList<>(Arrays.asList(preview.getManagedRenderers()));
    int ours = indexOf(list, BookRenderer.class);
    boolean edgesWanted = ours >= 0 && (list.get(ours).isEnabled() || wasAppended(list, ours));
    if (Stream.of(
            restore(list, EdgeRenderer.class, edgesWanted), restore(list, BookRenderer.class, true))
        .anyMatch(changed -> changed)) {
      preview.setManagedRenderers(list.toArray(new ManagedRenderer[0]));
    }
  }

  /** Moves a renderer that was appended to the place that it is registered for. */
  private static boolean restore(
      List<ManagedRenderer> list, Class<? extends Renderer> type, boolean enabled) {
    int index = indexOf(list, type);
    if (index < 0 || !wasAppended(list, index)) {
      return false;
    }
    Renderer renderer = list.remove(index).getRenderer();
    list.add(indexOf(list, EdgeRenderer.class) + 1, new ManagedRenderer(renderer, enabled));
    return true;
  }

  /** A renderer that a user switched off is still in its place, before that of the labels. */
  private static boolean wasAppended(List<ManagedRenderer> list, int index) {
    return index > indexOf(list, NodeLabelRenderer.class)
        && list.subList(index, list.size()).stream().noneMatch(ManagedRenderer::isEnabled);
  }

  private static int indexOf(List<ManagedRenderer> list, Class<? extends Renderer> type) {
    return IntStream.range(0, list.size())
        .filter(i -> list.get(i).getRenderer().getClass() == type)
        .findFirst()
        .orElse(-1);
  }

  @Override
  public void select(Workspace workspace) {}

  @Override
  public void unselect(Workspace workspace) {}

  @Override
  public void close(Workspace workspace) {}

  @Override
  public void disable() {}
}
