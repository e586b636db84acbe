// The browser's half of lms_double.py: a SCORM 1.2 API with the habits of Moodle 4.5's.

const READ_ONLY = /student_(id|name)|credit|lesson_mode|entry|_count$/;
const WRITE_ONLY = /exit|session_time|interactions\.\d/;
const NUMBERS = /score\./;
const FORMATS = {
  lesson_status: /^(passed|completed|failed|incomplete|browsed)$/,
  exit: /^(time-out|suspend|logout|)$/,
  session_time: /^\d{2,4}:\d\d:\d\d$/,
  suspend_data: /^.{0,4096}$/,
  id: /^[!-~]{1,255}$/,
  type: /^(true-false|choice|fill-in|matching|performance|sequencing|likert|numeric)$/,
  student_response: /^.{0,255}$/,
  result: /^(correct|wrong|unanticipated|neutral|\d{0,3}(\.\d*)?)$/,
  ...Object.fromEntries(["raw", "min", "max"].map((name) => [name, /^(100|\d\d?(\.\d+)?)$/])),
};

function createApi(given, address) {
  // What counts as sent. It starts without the interactions, so the first commit repeats those.
  const sent = Object.fromEntries(Object.entries(given).filter(([e]) => !e.includes("interactions")));
  let values = null;
  let isLeaving = false;
  addEventListener("beforeunload", () => (isLeaving = true));
  window.errors = [];
  const refuse = (...call) => errors.push(call) && "false";

  function store() {
    const changed = Object.entries(values).filter(([e, value]) => value !== sent[e]);
    const body = JSON.stringify(Object.fromEntries(changed.filter(([e]) => !/session_time/.test(e))));
    Object.assign(sent, values); // before the request, and whatever becomes of it
    const beacon = () => String(navigator.sendBeacon(address, body));
    if (isLeaving || document.hidden) return beacon();
    const request = new XMLHttpRequest();
    request.open("POST", address, false);
    try {
      request.send(body);
    } catch {
      return beacon(); // which is "true" offline too
    }
    return String(request.status === 200);
  }

  return {
    // A frame that is reloaded gets what counts as sent. Nothing is read from the server again.
    LMSInitialize() {
      values = { ...given, ...sent };
      values["cmi.core.lesson_status"] ||= "not attempted";
      return "true";
    },
    LMSGetValue: (e) => (WRITE_ONLY.test(e) ? refuse(e) && "" : (values[e] ?? "")),
    LMSSetValue(e, value) {
      const n = Number(e.match(/interactions\.(\d+)/)?.[1] ?? 0);
      const skips = n && !(`cmi.interactions.${n - 1}.id` in values);
      const fits = FORMATS[e.split(".").pop()]?.test(value);
      if (!values || READ_ONLY.test(e) || skips || !fits) return refuse(e, value);
      values[e] = NUMBERS.test(e) ? Number(value) : value; // so "50.0" is no change from "50"
      return "true";
    },
    LMSCommit: () => (values ? store() : refuse("commit")),
    LMSFinish() {
      if (values["cmi.core.lesson_status"] === "not attempted")
        values["cmi.core.lesson_status"] = "completed";
      const result = store();
      values = null;
      return result;
    },
  };
}
