package dev.fewops.processor;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;

/** Looks into class files. */
public final class Bytecode {
  private Bytecode() {}

  /** The length in bytes of the longest method's code. */
  public static int longestMethod(byte[] classFile) {
    ClassNode type = read(classFile);
    List<Label> ends = new ArrayList<>();
    for (MethodNode method : type.methods) {
      LabelNode end = new LabelNode();
      method.instructions.add(end);
      ends.add(end.getLabel());
    }
    type.accept(new ClassWriter(0));
    return ends.stream().mapToInt(Label::getOffset).max().orElse(0);
  }

  /** The opcodes of a method. */
  static List<Integer> opcodes(byte[] classFile, String method) {
    List<Integer> opcodes = new ArrayList<>();
    read(classFile).methods.stream()
        .filter(candidate -> candidate.name.equals(method))
        .forEach(
            found ->
                found.instructions.forEach(instruction -> opcodes.add(instruction.getOpcode())));
    opcodes.removeIf(opcode -> opcode < 0);
    return opcodes;
  }

  private static ClassNode read(byte[] classFile) {
    ClassNode type = new ClassNode();
    new ClassReader(classFile).accept(type, 0);
    return type;
  }
}
