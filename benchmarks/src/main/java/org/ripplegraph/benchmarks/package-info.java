/** Benchmarks, each beside its baseline. benchmarks/run starts them. */
@NullMarked
package org.ripplegraph.benchmarks;

import org.jspecify.annotations.NullMarked;
