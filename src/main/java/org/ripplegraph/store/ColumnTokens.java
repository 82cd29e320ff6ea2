package org.ripplegraph.store;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import org.neo4j.token.TokenHolders;
import org.neo4j.token.api.TokenConstants;
import org.ripplegraph.procedures.projection.Column;

/**
 * Some columns, by the numbers that a database has so far given to property names and edge types.
 */
final class ColumnTokens {
  private static final Column[] NONE = {};

  private final Int2ObjectMap<Column[]> byKey = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectMap<Column> byType = new Int2ObjectOpenHashMap<>();

  ColumnTokens(List<Column> columns, TokenHolders tokens) {
    for (Column column : columns) {
      if (column.edge != null) {
        byType.put(tokens.relationshipTypeTokens().getIdByName(column.edge.name()), column);
      } else if (!column.isLabel()) {
        int key = tokens.propertyKeyTokens().getIdByName(column.key);
        byKey.put(key, ArrayUtils.add(ofKey(key), column));
      }
    }
    byKey.remove(TokenConstants.NO_TOKEN);
    byType.remove(TokenConstants.NO_TOKEN);
  }

  int[] keys() {
    return byKey.keySet().toIntArray();
  }

  int[] types() {
    return byType.keySet().toIntArray();
  }

  Column[] ofKey(int key) {
    return byKey.getOrDefault(key, NONE);
  }

  @Nullable Column ofType(int type) {
    return byType.get(type);
  }
}
