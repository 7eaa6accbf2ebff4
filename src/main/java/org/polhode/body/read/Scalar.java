package org.polhode.body.read;

import java.nio.ByteBuffer;

/** A type of number in a binary file. */
enum Scalar {
  INT8(1, 127),
  UINT8(1, 255),
  INT16(2, 32_767),
  UINT16(2, 65_535),
  INT32(4, 0x1p31 - 1),
  UINT32(4, 0x1p32 - 1),
  INT64(8, 0x1p63),
  UINT64(8, 0x1p64),
  FLOAT32(4, 1),
  FLOAT64(8, 1);

  final int bytes;

  /** The value that stands for 1, where the type holds a fraction. */
  final double full;

  Scalar(int bytes, double full) {
    this.bytes = bytes;
    this.full = full;
  }

  double at(ByteBuffer buffer, int offset) {
    return switch (this) {
      case INT8 -> buffer.get(offset);
      case UINT8 -> buffer.get(offset) & 0xFF;
      case INT16 -> buffer.getShort(offset);
      case UINT16 -> buffer.getShort(offset) & 0xFFFF;
      case INT32 -> buffer.getInt(offset);
      case UINT32 -> buffer.getInt(offset) & 0xFFFFFFFFL;
      case INT64, UINT64 -> (double) buffer.getLong(offset);
      case FLOAT32 -> buffer.getFloat(offset);
      case FLOAT64 -> buffer.getDouble(offset);
    };
  }
}
