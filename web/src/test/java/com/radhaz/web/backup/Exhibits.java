package com.radhaz.web.backup;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.radhaz.persistence.store.Sha256;
import com.radhaz.web.harness.Client;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;

/** What a server holds of each revision, in a form that a later release must reproduce. */
final class Exhibits {
  private Exhibits() {}

  static ObjectNode of(Client reader) throws Exception {
    ObjectNode all = new ObjectMapper().createObjectNode();
    for (JsonNode study : reader.get("/studies").json(200).get("items")) {
      for (int number = 1; number <= study.get("revision").asInt(); number++) {
        String path = "/studies/" + study.get("id") + "/revisions/" + number;
        JsonNode revision = reader.get(path).json(200);
        String contentHash = revision.at("/record/contentHash").asText();
        ObjectNode facts =
            all.putObject(path)
                .put("title", revision.get("title").asText())
                .put("state", revision.get("state").asText())
                .put("contentHash", contentHash);
        if (revision.at("/record/exhibit").isObject()) {
          facts.put("pdf", Sha256.of(file(reader, path + "/exhibit.pdf")));
          facts.put("docx", Sha256.of(file(reader, path + "/exhibit.docx")));
        } else if (!contentHash.isEmpty()) {
          // Until it is issued an exhibit is made afresh, so its words are compared.
          words(file(reader, path + "/exhibit.docx")).forEach(facts.putArray("words")::add);
        }
      }
    }
    return all;
  }

  private static byte[] file(Client reader, String path) throws Exception {
    Client.Reply reply = reader.get(path);
    assertThat(reply.status()).as(path).isEqualTo(200);
    return reply.response().body();
  }

  private static List<String> words(byte[] docx) throws IOException {
    try (XWPFWordExtractor text =
        new XWPFWordExtractor(new XWPFDocument(new ByteArrayInputStream(docx)))) {
      return text.getText()
          .lines()
          .filter(line -> !line.isBlank() && !line.contains("Draft of "))
          .toList();
    }
  }
}
