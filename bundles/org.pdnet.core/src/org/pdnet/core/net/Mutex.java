package org.pdnet.core.net;

/**
 * A mutex in memory: three 32-bit words. At offset 0 is its holder's handle, or 0; at {@link
 * #DEPTH_OFFSET}, how many more times than once it is held; at {@link DataModel#mutexKindOffset},
 * its kind. Any kind but the two named here is normal.
 *
 * <ul>
 *   <li>Locking a free mutex takes it. Its holder locks a recursive one again; a waiting lock of an
 *       error-checking one gives the holder {@link #EDEADLK}. Otherwise a lock blocks, or gives
 *       {@link #EBUSY} if it does not wait.
 *   <li>Unlocking by another thread than the holder is a runtime error for a normal mutex, and
 *       gives {@link #EPERM} for the others.
 *   <li>Both are atomic accesses, and leave the run undecided if the holder or kind is
 *       indeterminate.
 * </ul>
 */
public final class Mutex {
  public static final int DEPTH_OFFSET = 4;
  public static final int RECURSIVE = 1;
  public static final int ERROR_CHECKING = 2;
  public static final int EPERM = 1;
  public static final int EBUSY = 16;
  public static final int EDEADLK = 35;

  private Mutex() {}
}
