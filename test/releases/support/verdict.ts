// Holds failures against a table of reasons.

const namesIn = (reasons) => Object.values(reasons).flat();

export const reasonFor = (reasons, name) => Object.keys(reasons).find((reason) => reasons[reason].includes(name));

/** The name is quoted as the table wants it. */
export const showFailure = ({name, message}) => `${JSON.stringify(name)},\n${message.replace(/^/gm, '    ')}`;

/**
 * Gives a text for each failure that has no reason, and for each listed name that did not fail.
 * @param wasTried Whether a listed name was part of this run.
 */
export function complaints(failures, reasons, wasTried: (name: string) => boolean = () => true) {
  const hasFailed = (name) => failures.some((failure) => failure.name === name);
  return [
    ...failures.filter(({name}) => !reasonFor(reasons, name)).map((each) => `No reason for\n${showFailure(each)}`),
    ...namesIn(reasons)
      .filter((name) => wasTried(name) && !hasFailed(name))
      .map((name) => `Listed, but does not fail\n${JSON.stringify(name)}`),
  ];
}

export function expectNoComplaints(texts) {
  if (texts.length) throw new Error(`Mend these, or edit test/releases/support/reasons.ts.\n\n${texts.join('\n\n')}\n`);
}
