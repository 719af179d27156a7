"use client";

import type { ReactNode } from "react";
import { Heading } from "@/app/_frame/Heading";
import { Link } from "@/app/_parts/Link";
import type { TeachProps } from "@/lib/publish";
import { Handout } from "../_shared/Handout";
import { CourseSites } from "./CourseSites";
import { Lessons } from "./Lessons";

export function TeachView({ worksheets, lessons }: TeachProps): ReactNode {
  return (
    <Handout>
      <div className="screen-only">
        <Heading kicker="Teach" title="Teach with the atlas, on paper or on your course site">
          Here are <a href="#lessons">three lessons</a> with their answers,{" "}
          <a href="#worksheets">a worksheet for every census</a>, and the steps for{" "}
          <a href="#course-sites">Canvas, Moodle or a web folder</a>. Students need only a browser, and no account.
        </Heading>
      </div>
      <section className="screen-only">
        <h2 id="worksheets">Worksheets</h2>
        <p>
          Each has a class apportion one census by any method. Students can fill it in on screen, where each answer is
          checked, or on paper. Under a divisor method they can{" "}
          <Link to="worksheet-1790" query={{ method: "jefferson", divisor: "find", answers: "hide" }}>
            search for the divisor
          </Link>
          . The earliest have the fewest states.
        </p>
        <nav className="pills worksheet-years" aria-label="Worksheets">
          {worksheets.map(({ year, projected }) => (
            <Link key={year} to={`worksheet-${year}`}>
              {projected ? `${year}, projected` : year}
            </Link>
          ))}
        </nav>
        <p className="hint">
          Leave the answer key out before you print or copy the address. Anyone can put it back, so for graded work hand
          out paper or a PDF.
        </p>
        <h2 id="lessons">Three lessons</h2>
        <p>
          Each downloads as one file, with every figure and worksheet that it uses. It works with no network, and as a
          File in Moodle. The student’s copy has no answer key.
        </p>
      </section>
      <Lessons lessons={lessons} />
      <CourseSites />
    </Handout>
  );
}
