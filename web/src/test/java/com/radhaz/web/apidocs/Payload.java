package com.radhaz.web.apidocs;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** The body of a step as it is sent: text, a file, or a form with files. */
final class Payload {
  private static final String BOUNDARY = "boundary-of-the-test";

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private String type;

  private Payload(String type) {
    this.type = type;
  }

  static Payload of(String body, String textType) throws IOException {
    Payload payload = new Payload(textType);
    if (body.startsWith("@")) {
      payload.out.writeBytes(SampleFiles.named(body.substring(1)));
    } else if (body.contains("=@")) {
      payload.writeParts(body);
    } else {
      payload.write(body);
    }
    return payload;
  }

  String type() {
    return type;
  }

  byte[] bytes() {
    return out.toByteArray();
  }

  private void writeParts(String form) throws IOException {
    type = "multipart/form-data; boundary=" + BOUNDARY;
    for (String pair : form.split("&", -1)) {
      String[] field = pair.split("=", 2);
      String file = field[1].startsWith("@") ? "; filename=\"" + field[1].substring(1) + "\"" : "";
      write(
          "--%s\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n"
              .formatted(BOUNDARY, field[0], file));
      out.writeBytes(of(field[1], "").bytes());
      write("\r\n");
    }
    write("--" + BOUNDARY + "--\r\n");
  }

  private void write(String text) {
    out.writeBytes(text.getBytes(StandardCharsets.UTF_8));
  }
}
