package com.radhaz.persistence.backup;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A backup's last 64 bytes, its ZIP comment, are the SHA-256 of all the bytes before them. */
final class Seal {
  private static final int LENGTH = 64;
  static final String BLANK = "-".repeat(LENGTH);

  private Seal() {}

  /** Fills in the blank, and returns when the whole file is on the disk. */
  static void write(Path file) throws IOException {
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      ByteBuffer seal = expected(channel);
      while (seal.hasRemaining()) {
        channel.write(seal);
      }
      channel.force(true);
    }
  }

  static boolean intact(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      ByteBuffer expected = expected(channel);
      ByteBuffer found = ByteBuffer.allocate(LENGTH);
      channel.read(found);
      return expected.equals(found.flip());
    }
  }

  /** Leaves the channel at the seal. */
  private static ByteBuffer expected(FileChannel channel) throws IOException {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      ByteBuffer buffer = ByteBuffer.allocate(1 << 18);
      long left = channel.size() - LENGTH;
      while (left > 0
          && channel.read(buffer.clear().limit((int) Math.min(left, buffer.capacity()))) > 0) {
        left -= buffer.position();
        digest.update(buffer.flip());
      }
      return StandardCharsets.US_ASCII.encode(HexFormat.of().formatHex(digest.digest()));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }
}
