import type { ItemProps } from '@platform-cms/react/content';
import type { MarketingFaq, MarketingQuestion } from '../../content';
import { Section } from './Section';
import './Faq.css';

function Questions({ questions }: { questions: MarketingQuestion[] }) {
  return (
    <div className="questions">
      {questions.map((question) => (
        <details key={question._key}>
          <summary>{question.title}</summary>
          <p className="muted">{question.answer}</p>
        </details>
      ))}
    </div>
  );
}

export const FaqBesideHeading = ({ item }: ItemProps<MarketingFaq>) => (
  <Section item={item} heading="beside">
    <Questions questions={item.questions} />
  </Section>
);

export const CenteredFaq = ({ item }: ItemProps<MarketingFaq>) => (
  <Section item={item} heading="centered">
    <Questions questions={item.questions} />
  </Section>
);
