// What a question gives, the same on screen and on paper.
import type { Question } from "../../solver/inspect/exam/question";

export function Rules({ question }: { question: Question }) {
  return (
    <p class="exam-rules">
      <b>Rules.</b> {question.rules.join(" ")}
    </p>
  );
}

export function Facts({ question: { table, plot } }: { question: Question }) {
  return (
    <table class={plot ? "table exam-facts ends-with-subject" : "table exam-facts"}>
      <thead>
        <tr>
          {table.columns.map((column) => (
            <th key={column} scope="col">
              {column}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {table.rows.map(([name, ...cells]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            {cells.map((cell, at) => (
              <td key={at}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
