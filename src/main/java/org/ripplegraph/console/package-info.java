/** What the command line prints: messages, progress and tables. */
@NullMarked
package org.ripplegraph.console;

import org.jspecify.annotations.NullMarked;
