package dev.fewops.processor.replace;

import dev.fewops.processor.ir.Accessor;
import dev.fewops.processor.ir.Accessor.JvmClass;
import dev.fewops.processor.ir.Accessor.Kind;
import java.util.Objects;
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
   * whose object would have to lie under its arguments, where the JVM does not give the host the
   * rights that Java does, and where arguments would have to be cast to a private class.
   */
  static @Nullable InsnList of(Accessor accessor, String callDescriptor, ClassNode host) {
    String owner = internalName(accessor.owner());
    boolean nestmate =
        accessor
            .owner()
            .nestHost()
            .replace('.', '/')
            .equals(Objects.requireNonNullElse(host.nestHostClass, host.name));
    boolean entitled =
        owner.equals(host.name)
            || (nestmate && !accessor.isProtected() && accessor.kind() != Kind.CALL_SPECIAL);
    boolean castable =
        accessor.kind().isField()
            && (!accessor.kind().isWrite() || accessor.descriptor().length() == 1);
    if (accessor.kind() == Kind.CONSTRUCT || !entitled || (accessor.veiled() && !castable)) {
      return null;
    }
    String descriptor = accessor.descriptor();
    Type result =
        accessor.kind().isField() ? Type.getType(descriptor) : Type.getReturnType(descriptor);
    InsnList code = new InsnList();
    if (accessor.veiled() && (accessor.kind() == Kind.GET || accessor.kind() == Kind.SET)) {
      castReceiver(code, owner, accessor.kind() == Kind.SET ? result.getSize() : 0);
    }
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
      code.add(new FieldInsnNode(opcode(accessor), target, accessor.member(), descriptor));
    } else {
      code.add(
          new MethodInsnNode(
              opcode(accessor),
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

  /** Casts the object that lies under a value of the given number of slots. */
  private static void castReceiver(InsnList code, String type, int above) {
    if (above > 0) {
      code.add(new InsnNode(above == 2 ? Opcodes.DUP2_X1 : Opcodes.DUP_X1));
      code.add(new InsnNode(above == 2 ? Opcodes.POP2 : Opcodes.POP));
    }
    code.add(new TypeInsnNode(Opcodes.CHECKCAST, type));
    if (above > 0) {
      code.add(new InsnNode(above == 2 ? Opcodes.DUP_X2 : Opcodes.DUP_X1));
      code.add(new InsnNode(Opcodes.POP));
    }
  }

  private static int opcode(Accessor accessor) {
    return switch (accessor.kind()) {
      case GET -> Opcodes.GETFIELD;
      case GET_STATIC -> Opcodes.GETSTATIC;
      case SET -> Opcodes.PUTFIELD;
      case SET_STATIC -> Opcodes.PUTSTATIC;
      case CALL_STATIC -> Opcodes.INVOKESTATIC;
      case CALL_SPECIAL, CONSTRUCT -> Opcodes.INVOKESPECIAL;
      case CALL ->
          accessor.target().isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    };
  }

  private static String internalName(JvmClass type) {
    return type.binaryName().replace('.', '/');
  }
}
