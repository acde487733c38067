// Requests to any of the three services, and what to say when one does not answer.

export function send(url, {method = 'GET', body, headers = {}} = {}) {
  const csrf = document.querySelector('meta[name=csrf]').content;
  return fetch(url, {method, body, headers: {'X-CSRF-Token': csrf, 'HX-Request': 'true', ...headers}})
    .catch(() => new Response('', {status: 503}))
    .then(response => {
      if (response.status === 401) signInAgain();
      return response;
    });
}

export function signInAgain() {
  location.reload();
}

export function element(tag, className, text) {
  return Object.assign(document.createElement(tag), {className, textContent: text});
}

export function problem(text) {
  return Object.assign(element('p', 'problem', text), {role: 'alert'});
}

export function serviceDown(url, consequence = 'this part is missing') {
  const service = new URL(url, location).pathname.split('/')[1];
  return problem(`The ${service} service is not answering, so ${consequence}.`);
}

/** Markup that one of Busbar's own templates made. */
export function parse(html) {
  return Object.assign(document.createElement('template'), {innerHTML: html}).content;
}

/** What a failed answer says, whether it came from a page, from the API or from a proxy. */
export function describeFailure(url, status, body, consequence) {
  const rendered = body.startsWith('<div class="problem"') && parse(body).firstElementChild;
  if (rendered) return rendered;
  return status === 403 ? problem('The request was refused. Load the page again.') : serviceDown(url, consequence);
}
