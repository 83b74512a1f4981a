package com.radhaz.web.apidocs;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;

/** The files that routes.txt sends. */
final class SampleFiles {
  static final String NOTE = "The amplifier is 40 W.";

  private SampleFiles() {}

  static byte[] named(String name) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    switch (name) {
      case "logo.png" ->
          ImageIO.write(new BufferedImage(30, 10, BufferedImage.TYPE_INT_RGB), "png", out);
      case "email.txt" -> out.writeBytes(NOTE.getBytes(StandardCharsets.UTF_8));
      case "filing.pdf" -> {
        try (PDDocument pdf = new PDDocument()) {
          pdf.addPage(new PDPage());
          pdf.save(out);
        }
      }
      default -> throw new IllegalArgumentException("No sample file " + name);
    }
    return out.toByteArray();
  }
}
