package org.bookembed.graph.internal.run;

import org.bookembed.graph.internal.question.Question;
import org.bookembed.solver.Solution;

/** The solver's own answer for a book, and what further pages would buy. */
public final class BookAnswer {
  public final Question question;
  public final Solution solution;
  public final PageCurve curve;

  BookAnswer(Question question, Solution solution, PageCurve curve) {
    this.question = question;
    this.solution = solution;
    this.curve = curve;
  }
}
