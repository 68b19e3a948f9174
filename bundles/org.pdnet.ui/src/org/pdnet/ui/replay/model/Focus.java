package org.pdnet.ui.replay.model;

/** The call whose locals are shown: a thread, and how many frames out from its innermost one. */
public record Focus(String thread, int frame) {}
