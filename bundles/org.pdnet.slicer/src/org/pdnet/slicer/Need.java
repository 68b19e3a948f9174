package org.pdnet.slicer;

/**
 * Something that a slice may need, about a transition unless it says otherwise. Firing and value
 * are apart, so that a check of an access's address does not pull in the counter that it stores.
 */
enum Need {
  /** It fires, at the same addresses. */
  FIRING,
  /** A value of a register is the same. */
  VALUE,
  /** What it stores, returns or exits with is the same. */
  OUTPUT,
  /** The writes of exactly this numbered extent fire. */
  WRITES,
  /** Those writes also store the same. */
  CONTENTS,
  /** Every write that overlaps this numbered extent fires. */
  ACCESS,
  /** Those writes also store the same. */
  READ,
  /** A routine is started as before. */
  ROUTINE,
  /** A routine returns the same. */
  RESULT,
  /** An atomic section opens and closes. */
  SECTION,
  /** The mutexes of the group that starts with this operation are the same. */
  MUTEX,
  /** In that group, even the regions that touch nothing kept take their turns. */
  RIVALS,
  /** The rest of its step is enabled exactly when it was. */
  ENABLING,
  /** A stall here would disable a step that has a kept transition later on. */
  EARLIER_IN_STEP,
  /** A stall here would disable, or cut short, a step that has a kept transition earlier on. */
  LATER_IN_STEP,
  /** It is on the way from the start of a step to a site that an atom names. */
  SITE
}
