/** The forms in which a fund's terms are written and edited. They follow the terms' schema. */
package io.tuoguan.console.page.terms;
