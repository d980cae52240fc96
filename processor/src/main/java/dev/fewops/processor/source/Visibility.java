package dev.fewops.processor.source;

import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** What a class may use, and how much of that its companion may use too. */
public final class Visibility {
  private final Members members;
  private final TypeElement original;
  private final String packageName;
  private @Nullable Set<String> hiddenNames;

  Visibility(Members members, TypeElement original) {
    this.members = members;
    this.original = original;
    this.packageName = Nesting.packageName(original);
  }

  public String packageName() {
    return packageName;
  }

  /** Whether the companion, an unrelated class of the same package, may use a member. */
  public boolean isOpen(Element member) {
    Set<Modifier> modifiers = member.getModifiers();
    return modifiers.contains(Modifier.PUBLIC)
        || (!modifiers.contains(Modifier.PRIVATE)
            && Nesting.packageName(member).equals(packageName));
  }

  /** Whether the companion may name a class. */
  public boolean canName(TypeElement type) {
    return Nesting.classes(type).stream().allMatch(c -> isOpen(c) && !members.isImplicit(c));
  }

  /** Whether a class is hidden for being private, or in one that is, and has no type variables. */
  public boolean isPrivateAndPlain(TypeElement type) {
    return Nesting.outermost(type).equals(Nesting.outermost(original))
        && !members.isImplicit(Nesting.outermost(type))
        && type.getTypeParameters().isEmpty()
        && (!Nesting.isInner(type) || isPrivateAndPlain(Nesting.owner(type)));
  }

  /** Whether a variable of this name leaves no way to name the original, for lack of a package. */
  public boolean isObscuredBy(String variable) {
    return packageName.isEmpty()
        && Nesting.outermost(original).getSimpleName().contentEquals(variable);
  }

  /** Says why the companion may not name a class. */
  public UnsupportedException refusal(TypeElement type) {
    boolean implicit = members.isImplicit(Nesting.outermost(type));
    return new UnsupportedException(
        implicit ? Obstacle.IMPLICIT_CLASS : Obstacle.HIDDEN_TYPE, Nesting.path(type), 0);
  }

  /**
   * The class whose rights let the original use a member that is not open, or null if it may not.
   *
   * @param site the class in which the member was looked up
   */
  public @Nullable TypeElement entitled(Element member, TypeElement site) {
    if (member.getModifiers().contains(Modifier.PRIVATE)) {
      boolean nestmate = Nesting.outermost(member).equals(Nesting.outermost(original));
      return nestmate ? Nesting.owner(member) : null;
    }
    if (member.getModifiers().contains(Modifier.PROTECTED)) {
      for (TypeElement heir : Nesting.classes(original)) {
        if (members.isSubclass(heir, Nesting.owner(member))
            && (Nesting.isStatic(member) || members.isSubclass(site, heir))) {
          return heir;
        }
      }
    }
    return null;
  }

  /** Whether a member of this name, on a receiver of unknown type, might be hidden. */
  public boolean mayBeHidden(String name) {
    if (hiddenNames == null) {
      hiddenNames = new HashSet<>();
      collectHidden(Nesting.outermost(original), hiddenNames);
    }
    return hiddenNames.contains(name);
  }

  private void collectHidden(TypeElement type, Set<String> names) {
    for (TypeElement ancestor : members.lineage(type)) {
      for (Element member : ancestor.getEnclosedElements()) {
        if (!isOpen(member) && entitled(member, type) != null) {
          names.add(member.getSimpleName().toString());
        }
        if (ancestor.equals(type) && member instanceof TypeElement nested) {
          collectHidden(nested, names);
        }
      }
    }
  }
}
