package dev.fewops.processor.replace;

import dev.fewops.processor.ir.Accessor;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Moves the code of companion methods into the methods that they stand for.
 *
 * <p>A companion method has its receiver first, where an instance method has {@code this}, so its
 * code fits as it is. Accessors become the plain instructions that they stand for, line numbers
 * become the original's, and private methods of the companion come along. Everything else about a
 * method stays: its flags, its annotations, and the frame that it shows in a stack trace.
 */
final class Transplant {
  private static final String ASSERTIONS = "$assertionsDisabled";

  private final Replacement replacement;
  private final ClassNode host;
  private final ClassNode donor;
  private final Map<MethodNode, String> moved = new HashMap<>();

  private Transplant(Replacement replacement, ClassNode host, ClassNode donor) {
    this.replacement = replacement;
    this.host = host;
    this.donor = donor;
  }

  /** The rewritten class file. {@code warnings} is told of each method that is left out. */
  static byte[] perform(
      Replacement replacement,
      byte[] original,
      byte[] companion,
      BiConsumer<String, String> warnings) {
    Transplant transplant = new Transplant(replacement, read(original), read(companion));
    for (Replacement.Method method : replacement.methods()) {
      String obstacle = transplant.replace(method);
      if (obstacle != null) {
        warnings.accept(replacement.original() + "." + method.name(), obstacle);
      }
    }
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    transplant.host.accept(writer);
    return writer.toByteArray();
  }

  private static ClassNode read(byte[] bytes) {
    ClassNode node = new ClassNode();
    // Frames are spelled out, since the parameters that they build on may get other types.
    new ClassReader(bytes).accept(node, ClassReader.EXPAND_FRAMES);
    return node;
  }

  private @Nullable String replace(Replacement.Method method) {
    MethodNode target = find(host, method.name(), method.descriptor());
    boolean isStatic = target != null && (target.access & Opcodes.ACC_STATIC) != 0;
    MethodNode source = find(donor, method.companionName(), method.companionDescriptor());
    if (target == null || source == null) {
      return "its class file does not have the method";
    } else if (hasSerializableLambda(source)) {
      return "a serializable lambda cannot move to another class";
    }
    adapt(source);
    castResults(source, Type.getReturnType(target.desc));
    target.instructions = source.instructions;
    target.tryCatchBlocks = source.tryCatchBlocks;
    target.localVariables = source.localVariables;
    target.visibleLocalVariableAnnotations = null;
    target.invisibleLocalVariableAnnotations = null;
    if (!isStatic && target.localVariables != null) {
      target.localVariables.stream()
          .filter(local -> local.index == 0)
          .forEach(local -> local.name = "this");
    }
    return null;
  }

  /** A companion returns a private class under the name of a superclass. */
  private static void castResults(MethodNode method, Type result) {
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction.getOpcode() == Opcodes.ARETURN
          && !result.equals(Type.getReturnType(method.desc))) {
        method.instructions.insertBefore(
            instruction, new TypeInsnNode(Opcodes.CHECKCAST, result.getInternalName()));
      }
    }
  }

  private boolean hasSerializableLambda(MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof InvokeDynamicInsnNode site) {
        boolean flagged =
            site.bsm.getName().equals("altMetafactory") && ((Integer) site.bsmArgs[3] & 1) != 0;
        for (Object argument : site.bsmArgs) {
          MethodNode body =
              argument instanceof Handle handle
                  ? privateMethod(handle.getOwner(), handle.getName(), handle.getDesc())
                  : null;
          if (flagged || (body != null && hasSerializableLambda(body))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private void adapt(MethodNode method) {
    int line = 0;
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction instanceof LineNumberNode number) {
        int origin = replacement.origins().get(number.line - 1);
        line = origin > 0 ? origin : line;
        number.line = line;
      } else if (instruction instanceof MethodInsnNode call) {
        adapt(call, method.instructions);
      } else if (instruction instanceof InvokeDynamicInsnNode site) {
        for (int i = 0; i < site.bsmArgs.length; i++) {
          site.bsmArgs[i] =
              site.bsmArgs[i] instanceof Handle handle ? adapt(handle) : site.bsmArgs[i];
        }
      } else if (instruction instanceof FieldInsnNode field
          && field.owner.equals(donor.name)
          && host.fields.stream()
              .anyMatch(own -> own.name.equals(ASSERTIONS) && field.name.equals(ASSERTIONS))) {
        field.owner = host.name;
      }
    }
  }

  private void adapt(MethodInsnNode call, InsnList instructions) {
    MethodNode callee = privateMethod(call.owner, call.name, call.desc);
    if (callee != null) {
      call.name = move(callee);
      call.owner = host.name;
      call.itf = isInterface();
    } else if (call.owner.startsWith(donor.name + "$")) {
      Accessor accessor =
          replacement
              .accessors()
              .get(call.owner.substring(donor.name.length() + 1) + "." + call.name);
      InsnList direct = accessor == null ? null : DirectAccess.of(accessor, call.desc, host);
      if (direct != null) {
        instructions.insert(call, direct);
        instructions.remove(call);
      }
    }
  }

  private Handle adapt(Handle handle) {
    MethodNode body = privateMethod(handle.getOwner(), handle.getName(), handle.getDesc());
    return body == null
        ? handle
        : new Handle(handle.getTag(), host.name, move(body), handle.getDesc(), isInterface());
  }

  /** Takes a private static method of the companion into the host, and returns its name there. */
  private String move(MethodNode method) {
    String name = moved.get(method);
    if (name == null) {
      name = method.name + "$fewops";
      moved.put(method, name);
      adapt(method);
      MethodNode copy =
          new MethodNode(method.access | Opcodes.ACC_SYNTHETIC, name, method.desc, null, null);
      method.accept(copy);
      host.methods.add(copy);
    }
    return name;
  }

  private @Nullable MethodNode privateMethod(String owner, String name, String descriptor) {
    MethodNode method = owner.equals(donor.name) ? find(donor, name, descriptor) : null;
    return method != null && (method.access & Opcodes.ACC_PRIVATE) != 0 ? method : null;
  }

  private boolean isInterface() {
    return (host.access & Opcodes.ACC_INTERFACE) != 0;
  }

  private static @Nullable MethodNode find(ClassNode owner, String name, String descriptor) {
    return owner.methods.stream()
        .filter(m -> m.name.equals(name) && m.desc.equals(descriptor))
        .findFirst()
        .orElse(null);
  }
}
