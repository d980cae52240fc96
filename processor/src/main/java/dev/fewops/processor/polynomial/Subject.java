package dev.fewops.processor.polynomial;

/** An expansion, with what all the searches for its Horner scheme have learnt about it. */
record Subject(Expansion expansion, VariableOrders orders, HiddenProducts hidden) {}
