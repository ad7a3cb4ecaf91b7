/** The names behind the user ids that records hold, as each person's token gave them. They are only ever shown. */
package io.tuoguan.platform.people;
