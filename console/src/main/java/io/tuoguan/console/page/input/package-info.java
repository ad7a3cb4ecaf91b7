/** Lists, loads and corrects the inputs of a close: a fund's own, and the market data that all funds share. */
package io.tuoguan.console.page.input;
