// All that the first frame of Noten does without.
export { SignalQuestion } from '../ui/prompts/SignalQuestion.tsx';
export { CalculatorScreen } from './calculator/CalculatorScreen.tsx';
export { ExamsScreen } from './exams/ExamsScreen.tsx';
export { CourseList } from './results/CourseList.tsx';
export { CourseScreen } from './results/CourseScreen.tsx';
export { SemesterChart } from './results/SemesterChart.tsx';
export { Tools } from './results/Tools.tsx';
export { RevealScreen } from './reveal/RevealScreen.tsx';
