package dev.lanewise.core;

import java.util.function.ObjIntConsumer;

/** A job whose tasks are a lambda. */
final class Tasks extends Job {
  private final ObjIntConsumer<Context> body;

  private Tasks(ObjIntConsumer<Context> body) {
    this.body = body;
  }

  static void run(Context context, int tasks, ObjIntConsumer<Context> body) {
    new Tasks(body).runAll(context, tasks, tasks);
  }

  @Override
  protected void run(Context context, int task) {
    body.accept(context, task);
  }

  @Override
  protected void forget() {}
}
