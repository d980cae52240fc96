package dev.fewops.processor;

import static com.google.common.truth.Truth.assertThat;

import java.util.ServiceLoader;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.Test;

class RegistrationTest {
  @Test
  void theCleanupComesBeforeTheProcessorThatClaimsAnnotations() {
    assertThat(
            ServiceLoader.load(Processor.class).stream().map(ServiceLoader.Provider::type).toList())
        .containsAtLeast(CleanupProcessor.class, FewopsProcessor.class)
        .inOrder();
  }
}
