package dev.fewops.processor.replace;

import dev.fewops.processor.ir.Accessor;
import dev.fewops.processor.ir.Accessor.JvmClass;
import dev.fewops.processor.ir.Accessor.Kind;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** The instructions that do, inside the original class, what an accessor does from outside. */
final class DirectAccess {
  private DirectAccess() {}

  /**
   * What replaces a call of an accessor, or null where the call has to stay: for a constructor,
   * whose object would have to lie under its arguments, and where the JVM does not give the host
   * the rights that Java does.
   */
  static @Nullable InsnList of(Accessor accessor, String callDescriptor, ClassNode host) {
    String owner = internalName(accessor.owner());
    boolean nestmate = accessor.isPrivate() && (host.version & 0xffff) >= Opcodes.V11;
    if (accessor.kind() == Kind.CONSTRUCT || !(owner.equals(host.name) || nestmate)) {
      return null;
    }
    String descriptor = accessor.descriptor();
    Type result =
        accessor.kind().isField() ? Type.getType(descriptor) : Type.getReturnType(descriptor);
    InsnList code = new InsnList();
    if (accessor.kind().isWrite()) {
      boolean wide = result.getSize() == 2;
      boolean alone = accessor.kind() == Kind.SET_STATIC;
      code.add(
          new InsnNode(
              alone
                  ? (wide ? Opcodes.DUP2 : Opcodes.DUP)
                  : wide ? Opcodes.DUP2_X1 : Opcodes.DUP_X1));
    }
    String target = internalName(accessor.target());
    if (accessor.kind().isField()) {
      code.add(new FieldInsnNode(opcode(accessor, host), target, accessor.member(), descriptor));
    } else {
      code.add(
          new MethodInsnNode(
              opcode(accessor, host),
              target,
              accessor.member(),
              descriptor,
              accessor.target().isInterface()));
    }
    Type expected = Type.getReturnType(callDescriptor);
    if (!expected.equals(result)) {
      code.add(new TypeInsnNode(Opcodes.CHECKCAST, expected.getInternalName()));
    }
    return code;
  }

  private static int opcode(Accessor accessor, ClassNode host) {
    return switch (accessor.kind()) {
      case GET -> Opcodes.GETFIELD;
      case GET_STATIC -> Opcodes.GETSTATIC;
      case SET -> Opcodes.PUTFIELD;
      case SET_STATIC -> Opcodes.PUTSTATIC;
      case CALL_STATIC -> Opcodes.INVOKESTATIC;
      case CALL_SPECIAL, CONSTRUCT -> Opcodes.INVOKESPECIAL;
      case CALL -> {
        if (accessor.isPrivate() && internalName(accessor.owner()).equals(host.name)) {
          yield Opcodes.INVOKESPECIAL;
        }
        yield accessor.target().isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
      }
    };
  }

  private static String internalName(JvmClass type) {
    return type.binaryName().replace('.', '/');
  }
}
