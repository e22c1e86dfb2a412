package org.bookembed.plugin.internal.run;

import java.lang.ref.SoftReference;
import java.util.Optional;
import org.bookembed.plugin.internal.picture.Book;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;

/** The latest news of the runs in this Gephi, for whoever shows them. Any thread may read it. */
public final class Bulletin {
  public static final Bulletin SHARED = new Bulletin();

  /** A search that is still going on. */
  public static final class Live {
    public final GraphModel model;
    public final Book book;
    public final String status;

    Live(GraphModel model, Book book, String status) {
      this.model = model;
      this.book = book;
      this.status = status;
    }
  }

  private volatile @Nullable Live live;
  private volatile SoftReference<Outcome> last = new SoftReference<>(null);

  /** Returns the search on this graph, if one is running and has a drawing. */
  public Optional<Live> live(GraphModel model) {
    return Optional.ofNullable(live).filter(news -> news.model == model);
  }

  /** Returns the last run, if it was on this graph and memory has allowed to keep it. */
  public Optional<Outcome> last(GraphModel model) {
    return Optional.ofNullable(last.get()).filter(outcome -> outcome.snapshot.model == model);
  }

  public void show(GraphModel model, Book book, String status) {
    live = new Live(model, book, status);
  }

  void update(GraphModel model, String status) {
    live(model).ifPresent(news -> show(model, news.book, status));
  }

  public void finished(Outcome outcome) {
    last = new SoftReference<>(outcome);
  }

  void ended(GraphModel model) {
    live(model).ifPresent(news -> live = null);
  }
}
