/** A made-up debate with planted effects, for the demo and the benchmarks. */
@NullMarked
package org.ripplegraph.demo;

import org.jspecify.annotations.NullMarked;
