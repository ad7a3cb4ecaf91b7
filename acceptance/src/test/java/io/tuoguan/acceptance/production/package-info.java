/**
 * Tests against the real programs that stand around the services in production. They are too slow for {@code mvn
 * verify}, so {@code .ci/production} installs those programs and runs them.
 */
package io.tuoguan.acceptance.production;
