package dev.fewops.processor.ir;

import java.util.List;

/**
 * A field or an array element.
 *
 * @param family the places that this one may coincide with: a field's qualified name, or an array
 *     type, with one family for all arrays of references
 * @param address nothing for a static field, the object for another, and the array and the index
 *     for an element
 */
public record Place(String family, List<Value> address) {
  /** This place, addressed by the values that now stand for its own. */
  public Place current() {
    for (Value value : address) {
      if (!value.current().equals(value)) {
        return new Place(family, address.stream().map(Value::current).toList());
      }
    }
    return this;
  }

  public boolean isElement() {
    return address.size() == 2;
  }
}
