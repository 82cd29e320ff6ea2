/**
 * Neo4j procedures and functions: thin layers over core. They use Neo4j's public API only, so they
 * load in any server.
 */
@NullMarked
package org.ripplegraph.procedures;

import org.jspecify.annotations.NullMarked;
