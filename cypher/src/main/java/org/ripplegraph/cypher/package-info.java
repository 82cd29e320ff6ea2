/** The catalog of named queries, and the little that running one needs of a database. */
@NullMarked
package org.ripplegraph.cypher;

import org.jspecify.annotations.NullMarked;
