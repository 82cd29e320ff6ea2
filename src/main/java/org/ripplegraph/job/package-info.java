/** The long jobs behind the commands: importing and analysing. */
@NullMarked
package org.ripplegraph.job;

import org.jspecify.annotations.NullMarked;
