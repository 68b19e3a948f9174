/** The benchmarks that {@code releng/bench} runs. None of this is shipped. */
@NonNullByDefault
package org.pdnet.bench;

import org.eclipse.jdt.annotation.NonNullByDefault;
