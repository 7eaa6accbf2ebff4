// The words beside the view. They reach the page only as textContent, so they stay text.

/** @typedef {{title: string, text: string, question: string, answer: string, choices: {text: string, right: boolean, why: string}[]}} Words */

/** @type {(id: string) => HTMLElement} */
const part = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
/** @type {(id: string) => HTMLInputElement} */
const input = (id) => /** @type {HTMLInputElement} */ (part(id));

/** @type {(id: string, text: string) => void} */
function say(id, text) {
  if (part(id).textContent !== text) part(id).textContent = text;
}

/** Fills a part with buttons, of which one at a time is down. @type {(id: string, labels: string[], down: number, choose: (index: number) => void) => void} */
function offer(id, labels, down, choose) {
  const buttons = labels.map((textContent) => Object.assign(document.createElement('button'), { textContent }));
  /** @type {(index: number) => void} */
  const press = (index) => buttons.forEach((button, i) => button.setAttribute('aria-pressed', String(i === index)));
  buttons.forEach((button, i) =>
    button.addEventListener('click', () => {
      press(i);
      choose(i);
    }),
  );
  press(down);
  part(id).replaceChildren(...buttons);
}

/** One step's question. An answer once given stays. */
class Question {
  /** @param {Words} words */
  constructor(words) {
    this.words = words;
    this.chosen = -1;
    this.open = words.question.trim() !== '';
  }

  /** @param {() => void} onChoice */
  present(onChoice) {
    say('heading', this.words.title);
    say('text', this.words.text);
    say('question', this.words.question);
    offer('choices', this.words.choices.map((choice) => choice.text), this.chosen, (index) => {
      this.chosen = index;
      onChoice();
    });
  }

  /** @param {boolean} due whether the time of the answer has come */
  update(due) {
    this.open &&= !due;
    const { choices, answer } = this.words;
    const choice = choices[this.chosen];
    const verdict = choice ? `${choice.right ? 'Right.' : 'Not so.'} ${choice.why}\n` : '';
    say('answer', this.open ? '' : verdict + answer);
    if (this.open) return;
    part('choices').querySelectorAll('button').forEach((button, i) => {
      if (!button.disabled) Object.assign(button, { disabled: true, textContent: (choices[i].right ? '✓ ' : '') + choices[i].text });
    });
  }
}
