package com.radhaz.web.audit;

import com.radhaz.persistence.store.Sha256;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A ZIP that ends with the hash of each of its files, as {@code sha256sum -c} reads them. */
final class ManifestZip {
  private final ZipOutputStream zip;
  private final StringBuilder manifest = new StringBuilder();

  ManifestZip(OutputStream out) {
    zip = new ZipOutputStream(out);
  }

  void add(String name, String text) throws IOException {
    add(name, text.getBytes(StandardCharsets.UTF_8));
  }

  void add(String name, byte[] content) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(content);
    manifest.append(Sha256.of(content)).append("  ").append(name).append('\n');
  }

  void finish() throws IOException {
    add("SHA256SUMS", manifest.toString());
    zip.finish();
  }
}
