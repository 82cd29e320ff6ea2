/** The command line. Results go to standard output, and progress and messages to standard error. */
@NullMarked
package org.ripplegraph.app;

import org.jspecify.annotations.NullMarked;
