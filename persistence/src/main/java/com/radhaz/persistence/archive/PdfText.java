package com.radhaz.persistence.archive;

/**
 * What could be read out of a PDF.
 *
 * @param note why that is nothing, or only a part; empty if it is all
 */
public record PdfText(String text, String note) {}
