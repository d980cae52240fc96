package dev.fewops.processor.ir;

/** The static method that stands for a marked one. */
public record CompanionMethod(Header header, Routine routine) {}
