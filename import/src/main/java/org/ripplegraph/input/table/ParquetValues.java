package org.ripplegraph.input.table;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.GroupType;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Messages;
import org.ripplegraph.input.record.ReadOptions;

/**
 * Parquet's values as plain ones: texts, numbers, lists and maps. A time is its ISO text, and an
 * interval its seconds.
 */
final class ParquetValues {
  /** The Julian day of 1 January 1970. */
  private static final long EPOCH_DAY = 2_440_588;

  private ParquetValues() {}

  static @Nullable Object field(Group group, int field) {
    int count = group.getFieldRepetitionCount(field);
    if (group.getType().getType(field).isRepetition(Type.Repetition.REPEATED)) {
      return IntStream.range(0, count).mapToObj(i -> value(group, field, i)).toList();
    }
    return count == 0 ? null : value(group, field, 0);
  }

  private static @Nullable Object value(Group group, int field, int index) {
    Type type = group.getType().getType(field);
    return type.isPrimitive()
        ? primitive(type.asPrimitiveType(), group, field, index)
        : nested(type.asGroupType(), group.getGroup(field, index));
  }

  private static @Nullable Object nested(GroupType type, Group group) {
    LogicalTypeAnnotation kind = type.getLogicalTypeAnnotation();
    if (kind instanceof LogicalTypeAnnotation.ListLogicalTypeAnnotation) {
      // Each element is wrapped in a group of one field, but in the oldest files.
      Type repeated = type.getType(0);
      boolean wrapped =
          !repeated.isPrimitive()
              && repeated.asGroupType().getFieldCount() == 1
              && !repeated.getName().equals("array");
      return wrapped ? entries(group).map(entry -> field(entry, 0)).toList() : field(group, 0);
    }
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    if (kind instanceof LogicalTypeAnnotation.MapLogicalTypeAnnotation) {
      entries(group).forEach(entry -> fields.put(String.valueOf(field(entry, 0)), field(entry, 1)));
    } else {
      for (int i = 0; i < type.getFieldCount(); i++) {
        fields.put(type.getFieldName(i), field(group, i));
      }
    }
    return fields;
  }

  private static Stream<Group> entries(Group group) {
    return IntStream.range(0, group.getFieldRepetitionCount(0)).mapToObj(i -> group.getGroup(0, i));
  }

  private static @Nullable Object primitive(PrimitiveType type, Group group, int field, int index) {
    LogicalTypeAnnotation kind = type.getLogicalTypeAnnotation();
    return switch (type.getPrimitiveTypeName()) {
      case BOOLEAN -> group.getBoolean(field, index);
      case INT32 -> whole(group.getInteger(field, index), 0xFFFF_FFFFL, kind);
      case INT64 -> whole(group.getLong(field, index), -1L, kind);
      case FLOAT -> Cells.inexact(Float.toString(group.getFloat(field, index)));
      case DOUBLE -> Cells.inexact(Double.toString(group.getDouble(field, index)));
      case INT96 -> {
        ByteBuffer time =
            group.getInt96(field, index).toByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
        long nanos = time.getLong();
        yield Instant.ofEpochSecond((time.getInt() - EPOCH_DAY) * 86_400, nanos).toString();
      }
      case BINARY, FIXED_LEN_BYTE_ARRAY -> bytes(group.getBinary(field, index), kind);
    };
  }

  private static @Nullable Object bytes(Binary value, @Nullable LogicalTypeAnnotation kind) {
    if (value.length() > ReadOptions.MAX_RECORD) {
      throw new BadRecord(Messages.TOO_LONG);
    } else if (kind instanceof LogicalTypeAnnotation.StringLogicalTypeAnnotation) {
      return value.toStringUsingUTF8();
    }
    ByteBuffer bytes = value.toByteBuffer();
    if (kind instanceof LogicalTypeAnnotation.DecimalLogicalTypeAnnotation decimal
        && value.length() <= 32) {
      return decimal(new BigInteger(value.getBytes()), decimal.getScale());
    } else if (kind instanceof LogicalTypeAnnotation.UUIDLogicalTypeAnnotation) {
      return new UUID(bytes.getLong(), bytes.getLong()).toString();
    } else if (kind instanceof LogicalTypeAnnotation.Float16LogicalTypeAnnotation) {
      int half = bytes.order(ByteOrder.LITTLE_ENDIAN).getShort();
      float number = Float.intBitsToFloat((half & 0x8000) << 16 | (half & 0x7FFF) << 13) * 0x1p112f;
      return (half & 0x7C00) == 0x7C00 ? null : Cells.inexact(Float.toString(number));
    } else if (kind instanceof LogicalTypeAnnotation.IntervalLogicalTypeAnnotation) {
      // Months, days and milliseconds. DuckDB, which writes these, counts 30 days to a month.
      long days = 30L * bytes.order(ByteOrder.LITTLE_ENDIAN).getInt() + bytes.getInt();
      return decimal(BigInteger.valueOf(days * 86_400_000 + bytes.getInt()), 3);
    }
    return Cells.text(value.getBytes());
  }

  /** {@code bits} are those that the stored number has. */
  private static Object whole(long value, long bits, @Nullable LogicalTypeAnnotation kind) {
    if (kind instanceof LogicalTypeAnnotation.TimestampLogicalTypeAnnotation timestamp) {
      Instant time = Instant.EPOCH.plus(value, ChronoUnit.valueOf(timestamp.getUnit().name()));
      return timestamp.isAdjustedToUTC()
          ? time.toString()
          : LocalDateTime.ofInstant(time, ZoneOffset.UTC).toString();
    } else if (kind instanceof LogicalTypeAnnotation.TimeLogicalTypeAnnotation time) {
      return LocalTime.MIDNIGHT.plus(value, ChronoUnit.valueOf(time.getUnit().name())).toString();
    } else if (kind instanceof LogicalTypeAnnotation.DecimalLogicalTypeAnnotation decimal) {
      return decimal(BigInteger.valueOf(value), decimal.getScale());
    } else if (kind instanceof LogicalTypeAnnotation.IntLogicalTypeAnnotation number
        && !number.isSigned()) {
      return new BigInteger(Long.toUnsignedString(value & bits));
    }
    return kind instanceof LogicalTypeAnnotation.DateLogicalTypeAnnotation
        ? LocalDate.ofEpochDay(value).toString()
        : (Object) value;
  }

  static String decimal(BigInteger digits, int scale) {
    return new BigDecimal(digits, scale).stripTrailingZeros().toPlainString();
  }
}
