package io.tuoguan.platform;

import io.quarkus.hibernate.validator.ValidatorFactoryCustomizer;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Path;
import jakarta.validation.TraversableResolver;
import java.lang.annotation.ElementType;
import org.hibernate.validator.BaseHibernateValidatorConfiguration;

/** Only request bodies are validated, so the validator need not ask Hibernate whether each field is loaded. */
@ApplicationScoped
class WholeBodies implements ValidatorFactoryCustomizer {

    @Override
    public void customize(BaseHibernateValidatorConfiguration<?> configuration) {
        configuration.enableTraversableResolverResultCache(false).traversableResolver(new Everything());
    }

    private static final class Everything implements TraversableResolver {
        @Override
        public boolean isReachable(Object bean, Path.Node field, Class<?> root, Path path, ElementType type) {
            return true;
        }

        @Override
        public boolean isCascadable(Object bean, Path.Node field, Class<?> root, Path path, ElementType type) {
            return true;
        }
    }
}
