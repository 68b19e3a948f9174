package org.pdnet.cli.output;

import org.pdnet.core.property.Property;
import org.pdnet.verifier.Slice;

/** A property with its slice. */
public record PropertySlice(Property property, Slice slice) {}
