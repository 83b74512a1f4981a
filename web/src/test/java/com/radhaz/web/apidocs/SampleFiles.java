package com.radhaz.web.apidocs;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;

/** The files that routes.txt sends. */
final class SampleFiles {
  private SampleFiles() {}

  static byte[] named(String name) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    switch (name) {
      case "logo.png" ->
          ImageIO.write(new BufferedImage(30, 10, BufferedImage.TYPE_INT_RGB), "png", out);
      default -> throw new IllegalArgumentException("No sample file " + name);
    }
    return out.toByteArray();
  }
}
