package dev.hetnet.io.internal.pipe;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Interrupts the serving thread if anything arrives during a call, which only a cancellation does.
 *
 * <p>Waking another thread would cost a small call a good part of its time. So this one looks now
 * and then, and listens to the pipe only once a call has lasted from one look to the next.
 */
final class CancelWatch {
  private static final long LOOK_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

  /** After so many looks with no call, the watch sleeps until the next one. */
  private static final int IDLE_LOOKS = 50;

  private final BufferedInputStream in;
  private final Thread server = Thread.currentThread();
  private final Thread watcher = new Thread(this::watch, "hetnet-cancel");

  /** The serving thread holds it between calls, so that the two never read at once. */
  private final Lock reading = new ReentrantLock();

  /** It counts the starts and the ends of calls, and so is odd during one. */
  private long step;

  private volatile boolean asleep;

  /** Watches for the thread that makes it. */
  CancelWatch(BufferedInputStream in) {
    this.in = in;
    watcher.setDaemon(true);
  }

  void start() {
    watcher.start();
  }

  /** Reads a request, whose call then counts as under way. */
  Message begin(Wire wire) throws IOException {
    reading.lock();
    try {
      Message request = wire.read();
      synchronized (this) {
        step++;
      }
      if (asleep) {
        LockSupport.unpark(watcher);
      }
      return request;
    } finally {
      reading.unlock();
    }
  }

  /** Ends the call. This must come before its last reply, which the next request may follow. */
  synchronized void end() {
    step++;
    Thread.interrupted();
  }

  private synchronized long step() {
    return step;
  }

  private void watch() {
    for (int idle = 0; ; ) {
      long seen = step();
      LockSupport.parkNanos(LOOK_NANOS);
      if (step() != seen) {
        idle = 0;
      } else if (seen % 2 == 1) {
        listen(seen);
      } else if (++idle >= IDLE_LOOKS) {
        asleep = true;
        while (step() == seen) {
          LockSupport.park();
        }
        asleep = false;
      }
    }
  }

  private void listen(long call) {
    if (!reading.tryLock()) {
      return;
    }
    try {
      if (step() == call) {
        awaitByte();
        interrupt(call);
      }
    } finally {
      reading.unlock();
    }
  }

  /** It leaves the byte to be read. A closed pipe means that the parent has gone. */
  private void awaitByte() {
    try {
      in.mark(1);
      if (in.read() < 0) {
        System.exit(0);
      }
      in.reset();
    } catch (IOException e) {
      System.err.println(e);
      System.exit(1);
    }
  }

  private synchronized void interrupt(long call) {
    if (step == call) {
      server.interrupt();
    }
  }
}
