package com.radhaz.persistence.firm;

import com.radhaz.core.input.InvalidInputException;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Turns an uploaded picture into the letterhead's logo: an opaque PNG of one fixed size. */
public final class LogoImage {
  public static final String FIELD = "logo";
  public static final int MOST_BYTES = 2 * 1024 * 1024;
  public static final int WIDTH = 720;
  public static final int HEIGHT = 240;

  private static final long MOST_PIXELS = 16_000_000;

  private LogoImage() {}

  static byte[] toPng(byte[] file) {
    if (file.length > MOST_BYTES) {
      throw new InvalidInputException(FIELD, "The logo is larger than the limit of 2 MB.");
    }
    try {
      BufferedImage source = decode(file);
      double scale =
          Math.min((double) WIDTH / source.getWidth(), (double) HEIGHT / source.getHeight());
      int width = Math.max(1, (int) (scale * source.getWidth()));
      int height = Math.max(1, (int) (scale * source.getHeight()));
      BufferedImage logo = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
      Graphics2D canvas = logo.createGraphics();
      canvas.fillRect(0, 0, WIDTH, HEIGHT);
      canvas.drawImage(
          source.getScaledInstance(width, height, BufferedImage.SCALE_SMOOTH),
          0,
          HEIGHT - height,
          null);
      canvas.dispose();
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      ImageIO.write(logo, "png", out);
      return out.toByteArray();
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException damaged) {
      throw new InvalidInputException(
          FIELD, "The logo is not an image that Radhaz can read. Save it as PNG or JPEG.");
    }
  }

  private static BufferedImage decode(byte[] file) throws IOException {
    try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        throw new IOException("unknown format");
      }
      ImageReader reader = readers.next();
      reader.setInput(in);
      // A small file can unpack to a huge picture, so its header is checked first.
      if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
        throw new InvalidInputException(
            FIELD, "The logo has more than the limit of 16 million pixels.");
      }
      return reader.read(0);
    }
  }
}
