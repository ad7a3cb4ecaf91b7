/** The pages that register a fund and open its books, step by step. */
package io.tuoguan.console.page.opening;
