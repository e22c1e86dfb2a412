package org.bookembed.picture.internal.draw;

/** A way to lay the pages out on the paper. */
interface Spread {
  void draw(Scene scene);

  /** Returns where a page's edges go, or would go if the page were shown. */
  Leaf leaf(int page);

  /** Returns the leaf whose nodes carry the labels for a page. */
  Leaf labelled(int page);
}
